"unload" call intercept_events_fnc_inEveryMod
