diag_log ["rating", [player, "HandleRating", [player, 5]] call sim_fnc_fire];
1 call sim_fnc_frames;
call intercept_events_fnc_reload;
call sim_fnc_restartMission;
call intercept_events_fnc_unload;
diag_log "scenario done";
