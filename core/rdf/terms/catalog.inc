/* The vocabularies that describe a published folder. */

TERM(AS_TOMBSTONE, "as", "Tombstone", NULL)

TERM(DCAT_CATALOG, "dcat", "Catalog", NULL)
TERM(DCAT_CATALOG_RECORD, "dcat", "CatalogRecord", NULL)
TERM(DCAT_HAS_CATALOG, "dcat", "catalog", NULL)
TERM(DCAT_HAS_RECORD, "dcat", "record", NULL)

TERM(HYDRA_COLLECTION, "hydra", "Collection", NULL)
TERM(HYDRA_PARTIAL_COLLECTION_VIEW, "hydra", "PartialCollectionView", NULL)
TERM(HYDRA_FIRST, "hydra", "first", NULL)
TERM(HYDRA_MEMBER, "hydra", "member", NULL)
TERM(HYDRA_NEXT, "hydra", "next", NULL)
TERM(HYDRA_VIEW, "hydra", "view", NULL)

TERM(VOID_DATASET, "void", "Dataset", NULL)
TERM(VOID_DATA_DUMP, "void", "dataDump", NULL)
TERM(VOID_IN_DATASET, "void", "inDataset", NULL)
TERM(VOID_SUBSET, "void", "subset", NULL)
