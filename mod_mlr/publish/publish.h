/* `SetHandler mlr`: a directory becomes a catalog, and a record file is converted by the filter.
 * Any other request goes back to the handler that it would have had. */
#ifndef MOD_MLR_PUBLISH_H
#define MOD_MLR_PUBLISH_H

void publish_register(void);

#endif
