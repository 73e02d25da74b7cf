"""D.M. 16 gennaio 1996 with Circolare 156/1996. Superseded: for assessing existing buildings."""
