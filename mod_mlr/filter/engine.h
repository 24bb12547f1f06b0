/* MLREngine: the hooks that put the filter in place, and edit the request for its backend. */
#ifndef MOD_MLR_ENGINE_H
#define MOD_MLR_ENGINE_H

void engine_register(void);

#endif
