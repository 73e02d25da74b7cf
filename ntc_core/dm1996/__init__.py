"""DM 16/01/1996 with Circolare 156/1996."""
