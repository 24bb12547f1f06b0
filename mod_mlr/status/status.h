/* `SetHandler mlr-status`: GET tells the operator how things stand, and POST refreshes an index. */
#ifndef MOD_MLR_STATUS_H
#define MOD_MLR_STATUS_H

void status_register(void);

#endif
