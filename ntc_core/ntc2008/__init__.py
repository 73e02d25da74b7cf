"""NTC 2008 (D.M. 14 gennaio 2008) with Circolare 617/2009. Superseded: for assessing existing buildings."""
