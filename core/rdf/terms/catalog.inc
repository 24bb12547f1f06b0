/* The vocabularies that describe a published folder. */

TERM(AS_TOMBSTONE, "as", "Tombstone", NULL)

TERM(DCAT_CATALOG, "dcat", "Catalog", NULL)
TERM(DCAT_CATALOG_RECORD, "dcat", "CatalogRecord", NULL)
TERM(DCAT_HAS_CATALOG, "dcat", "catalog", NULL)
TERM(DCAT_HAS_RECORD, "dcat", "record", NULL)

TERM(HYDRA_COLLECTION, "hydra", "Collection", NULL)
TERM(HYDRA_PARTIAL_COLLECTION_VIEW, "hydra", "PartialCollectionView", NULL)
TERM(HYDRA_IRI_TEMPLATE, "hydra", "IriTemplate", NULL)
TERM(HYDRA_IRI_TEMPLATE_MAPPING, "hydra", "IriTemplateMapping", NULL)
TERM(HYDRA_FREETEXT_QUERY, "hydra", "freetextQuery", NULL)
TERM(HYDRA_MAPPING, "hydra", "mapping", NULL)
TERM(HYDRA_PREVIOUS, "hydra", "previous", NULL)
TERM(HYDRA_PROPERTY, "hydra", "property", NULL)
TERM(HYDRA_SEARCH, "hydra", "search", NULL)
TERM(HYDRA_TEMPLATE, "hydra", "template", NULL)
TERM(HYDRA_TOTAL_ITEMS, "hydra", "totalItems", NULL)
TERM(HYDRA_VARIABLE, "hydra", "variable", NULL)
TERM(HYDRA_FIRST, "hydra", "first", NULL)
TERM(HYDRA_MEMBER, "hydra", "member", NULL)
TERM(HYDRA_NEXT, "hydra", "next", NULL)
TERM(HYDRA_VIEW, "hydra", "view", NULL)

TERM(RDFS_LABEL, "rdfs", "label", NULL)

TERM(VOID_DATASET, "void", "Dataset", NULL)
TERM(VOID_DATA_DUMP, "void", "dataDump", NULL)
TERM(VOID_IN_DATASET, "void", "inDataset", NULL)
TERM(VOID_SUBSET, "void", "subset", NULL)
TERM(VOID_URI_LOOKUP_ENDPOINT, "void", "uriLookupEndpoint", NULL)
