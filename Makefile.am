ACLOCAL_AMFLAGS = -I m4

WARNINGS = -Wall -Wextra -Wpedantic -Wconversion -Wshadow -Wstrict-prototypes \
	-Wmissing-prototypes -Wcast-qual -Wwrite-strings -Wformat=2 -Wundef -Wvla $(WERROR)
AM_CPPFLAGS = -D_GNU_SOURCE -I$(srcdir)/core $(LIBRARY_CPPFLAGS)
AM_CFLAGS = -std=c11 -fno-semantic-interposition $(WARNINGS)

noinst_LTLIBRARIES = core/libmlrcore.la
core_libmlrcore_la_LIBADD = $(APR_LIBS) $(XML_LIBS) $(UUID_LIBS) $(RAPTOR_LIBS) $(SERD_LIBS) \
	$(XXHASH_LIBS)
core_libmlrcore_la_SOURCES = \
	core/allowance.c core/allowance.h core/value/budget.c core/value/budget.h core/value/pool.c core/value/pool.h \
	core/catalog.c core/convert.c core/form.c core/links.c core/links.h core/mlr.h \
	core/options.c core/options.h core/options_parse.c core/reading.c core/reading.h \
	core/tables.c core/url.c core/url.h core/writer.c core/writer.h \
	core/value/buffer.c core/value/buffer.h core/value/charset.c core/value/charset.h \
	core/value/correspondence.h core/value/date.c core/value/date.h core/value/duration.c \
	core/value/duration.h core/value/folder.c core/value/folder.h core/value/iri.c \
	core/value/iri.h core/value/iso639.inc core/value/language.c core/value/language.h \
	core/value/list.c core/value/list.h core/value/note.c core/value/note.h \
	core/value/number.c core/value/number.h core/value/scan.h core/value/text.c \
	core/value/text.h core/value/urn.c core/value/urn.h \
	core/xml/decoder.c core/xml/decoder.h core/xml/entities.inc core/xml/finder.c core/xml/finder.h \
	core/xml/mender.c core/xml/mender.h core/xml/oai.c core/xml/oai.h core/xml/parser.c \
	core/xml/parser.h core/xml/problems.c core/xml/problems.h core/xml/prolog.c \
	core/xml/prolog.h core/xml/source.c core/xml/source.h core/xml/tree.c core/xml/tree.h \
	core/rdf/datatype.c core/rdf/datatype.h core/rdf/dumb_down.c core/rdf/dumb_down.h \
	core/rdf/graph.c core/rdf/graph.h core/rdf/index.c core/rdf/index.h core/rdf/json.c \
	core/rdf/json.h core/rdf/jsonld.c core/rdf/jsonld_context.c core/rdf/jsonld_context.h \
	core/rdf/layout.c core/rdf/layout.h core/rdf/nquads.c \
	core/rdf/rdfxml.c core/rdf/serd_writer.c core/rdf/serd_writer.h \
	core/rdf/syntax.h core/rdf/turtle.c core/rdf/vocabulary.c core/rdf/vocabulary.h \
	core/record/mapping.c core/record/mapping.h core/record/record.c core/record/record.h \
	core/record/settings.h \
	core/lom/agent.c core/lom/agent.h core/lom/card.c core/lom/card.h core/lom/clashes.c \
	core/lom/clashes.h core/lom/dcq.c core/lom/fields.c core/lom/fields.h \
	core/lom/fields_identifier.c core/lom/fields_technical.c core/lom/fields_typed.c \
	core/lom/identity.c core/lom/identity.h core/lom/license.c core/lom/license.h \
	core/lom/lom.h core/lom/meaning.c core/lom/meaning.h core/lom/mlr.c \
	core/lom/mlr_contribution.c core/lom/mlr_contribution.h core/lom/read.c core/lom/schema.c \
	core/lom/terms.c core/lom/terms.h core/lom/vcard.c core/lom/vcard.h core/lom/vcard_lines.c \
	core/lom/vcard_lines.h \
	core/mods/agent.c core/mods/dc.c core/mods/fields.c core/mods/fields.h core/mods/flat.c \
	core/mods/flat.h core/mods/internal.c core/mods/kind.c core/mods/minimal.c \
	core/mods/mods.h core/mods/nodes.c core/mods/nodes.h core/mods/read.c core/mods/vivo.c \
	core/html/labels.c core/html/labels.h core/html/listing.c core/html/listing.h \
	core/html/page.c core/html/page.h core/html/record.c core/html/record.h \
	core/html/statements.c core/html/statements.h

bin_PROGRAMS = cli/mlr-convert
dist_man_MANS = cli/mlr-convert.1
cli_mlr_convert_LDADD = core/libmlrcore.la
cli_mlr_convert_SOURCES = \
	cli/arguments.c cli/arguments.h cli/inputs.c cli/inputs.h cli/main.c cli/progress.c \
	cli/progress.h cli/report.c cli/report.h

EXTRA_DIST = .clang-format .clang-tidy .flake8 README.md conf debian/changelog debian/control \
	debian/copyright debian/libapache2-mod-mlr.apache2 debian/libapache2-mod-mlr.docs \
	debian/libapache2-mod-mlr.examples debian/mlr.load debian/rules debian/source docs pytest.ini \
	quickstart tests tools

# configure deletes this after its core dumps, and gives up there since our core/ is a folder.
DISTCLEANFILES = confdefs.h

dist-hook:
	find $(distdir) -name __pycache__ -prune -exec chmod -R u+w {} + -exec rm -r {} +

include mod_mlr/local.am
include tests/local.am
