diag_log "mission";
