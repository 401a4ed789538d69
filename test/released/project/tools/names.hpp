#define TRIAL_EVENT "Fird"
