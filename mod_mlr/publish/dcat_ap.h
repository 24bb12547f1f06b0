/* A published folder in the profile DCAT-AP, for open-data portals. */
#ifndef MOD_MLR_DCAT_AP_H
#define MOD_MLR_DCAT_AP_H

#include "config/module.h"

/* By _profile, or else by Accept-Profile. */
bool dcat_ap_is_asked(const request_rec *r);

/* Returns what a handler returns. */
int dcat_ap_serve(request_rec *r);

#endif
