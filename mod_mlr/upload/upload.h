/* `SetHandler mlr-convert`: POST a document and get its RDF, or paste one into a form. */
#ifndef MOD_MLR_UPLOAD_H
#define MOD_MLR_UPLOAD_H

void upload_register(void);

#endif
