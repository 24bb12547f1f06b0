ACLOCAL_AMFLAGS = -I m4

WARNINGS = -Wall -Wextra -Wpedantic -Wconversion -Wshadow -Wstrict-prototypes \
	-Wmissing-prototypes -Wcast-qual -Wwrite-strings -Wformat=2 -Wundef -Wvla $(WERROR)
AM_CPPFLAGS = -D_GNU_SOURCE -I$(srcdir)/core $(LIBRARY_CPPFLAGS)
AM_CFLAGS = -std=c11 -fno-semantic-interposition $(WARNINGS)

noinst_LTLIBRARIES = core/libmlrcore.la
core_libmlrcore_la_LIBADD = $(APR_LIBS) $(XML_LIBS) $(UUID_LIBS) \
	$(XXHASH_LIBS) $(LZ4_LIBS) $(ICU_LIBS) $(ZIP_LIBS) $(SQLITE_LIBS) $(STEMMER_LIBS)
core_libmlrcore_la_SOURCES = core/mlr.h core/mlr_index.h core/mlr_site.h

EXTRA_DIST = .clang-format .clang-tidy .flake8 NEWS README.md conf debian/changelog debian/control \
	debian/copyright debian/libapache2-mod-mlr.apache2 debian/libapache2-mod-mlr.docs \
	debian/libapache2-mod-mlr.postinst \
	debian/libapache2-mod-mlr.postrm debian/mlr.load debian/rules debian/source docs pytest.ini \
	quickstart tools

# configure deletes this after its core dumps, and gives up there since our core/ is a folder.
DISTCLEANFILES = confdefs.h

# For a folder in EXTRA_DIST, Automake also packs the build's folder of the same name. The build's
# tests/ holds programs and logs, so the source's is copied here instead.
dist-hook:
	cp -fpR $(srcdir)/tests $(distdir)
	find $(distdir) \( -name __pycache__ -o -name node_modules \) -prune \
	    -exec chmod -R u+w {} + -exec rm -r {} +

CLEANFILES =

# The manual's recipes include these.
exampledir = $(docdir)/examples
example_SCRIPTS = conf/follow-changes
install-data-local:
	$(MKDIR_P) "$(DESTDIR)$(exampledir)"
	$(INSTALL_DATA) $(srcdir)/conf/*.* "$(DESTDIR)$(exampledir)"
uninstall-local:
	for file in $(srcdir)/conf/*.*; do rm -f "$(DESTDIR)$(exampledir)/$${file##*/}"; done

include core/util/local.am
include core/value/local.am
include core/xml/local.am
include core/oai/local.am
include core/package/local.am
include core/vcard/local.am
include core/rdf/local.am
include core/vocabulary/local.am
include core/record/local.am
include core/lom/local.am
include core/mods/local.am
include core/dc/local.am
include core/index/local.am
include core/site/local.am
include core/options/local.am
include core/convert/local.am
include core/catalog/local.am
include cli/local.am
include mod_mlr/local.am
include tests/local.am
