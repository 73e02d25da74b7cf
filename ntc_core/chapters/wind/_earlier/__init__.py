"""The parts that DM 1996 and NTC 2008 have in place of those of NTC 2018."""
