AC_INIT([mod_mlr], [1.3.0], [], [mod_mlr])
AC_CONFIG_SRCDIR([core/mlr.h])
AC_CONFIG_AUX_DIR([build-aux])
AC_CONFIG_MACRO_DIRS([m4])
AM_INIT_AUTOMAKE([1.16 foreign subdir-objects tar-ustar -Wall])
AM_SILENT_RULES([yes])
cflags_were_given=${CFLAGS+yes}
AC_PROG_CC
AM_PROG_AR
LT_INIT([disable-static pic-only])
PKG_PROG_PKG_CONFIG

AC_DEFUN([MLR_TRY_CFLAGS], [
    cflags_before=$CFLAGS
    CFLAGS="$CFLAGS $1"
    AC_LINK_IFELSE([AC_LANG_PROGRAM()], [], [CFLAGS=$cflags_before])])

dnl A conversion is thousands of small calls between files, so the first flags optimise across them.
dnl It also clears as many small structures. On x86, GCC would do that with "rep stos", which takes
dnl longer to start than the work takes.
AS_IF([test -z "$cflags_were_given" && ! $CC --version | grep -q clang], [
    MLR_TRY_CFLAGS([-O3 -flto=auto -fno-plt])
    MLR_TRY_CFLAGS([-mmemset-strategy=vector_loop:256:noalign,libcall:-1:noalign])])

dnl Everything that is missing is named at once, by its Debian package.
missing=
AC_DEFUN([MLR_REQUIRE], [PKG_CHECK_MODULES([$1], [$2], [], [missing="$missing $3"])])
MLR_REQUIRE([APR], [apr-1 >= 1.6], [libapr1-dev])
MLR_REQUIRE([XML], [libxml-2.0 >= 2.9], [libxml2-dev])
MLR_REQUIRE([UUID], [uuid >= 2.31], [uuid-dev])
MLR_REQUIRE([RAPTOR], [raptor2 >= 2.0.15], [libraptor2-dev])
MLR_REQUIRE([LZ4], [liblz4 >= 1.9], [liblz4-dev])
MLR_REQUIRE([XXHASH], [libxxhash >= 0.8], [libxxhash-dev])
MLR_REQUIRE([ICU], [icu-uc >= 67 icu-i18n], [libicu-dev])
MLR_REQUIRE([ZLIB], [zlib], [zlib1g-dev])
MLR_REQUIRE([ZIP], [libzip >= 1.5], [libzip-dev])
MLR_REQUIRE([SQLITE], [sqlite3 >= 3.35], [libsqlite3-dev])
MLR_REQUIRE([CURL], [libcurl >= 7.85], [libcurl4-gnutls-dev])
dnl libstemmer has no file for pkg-config.
AC_CHECK_LIB([stemmer], [sb_stemmer_new], [AC_SUBST([STEMMER_LIBS], [-lstemmer])],
    [missing="$missing libstemmer-dev"])

AC_ARG_VAR([APXS], [httpd's extension tool])
AC_PATH_PROGS([APXS], [apxs apxs2], [], [$PATH:/usr/sbin:/usr/local/apache2/bin])
AS_IF([test -x "$APXS"], [], [missing="$missing apache2-dev"])
AS_IF([test -n "$missing"], [AC_MSG_ERROR([missing, by their Debian names:$missing])])

PKG_CHECK_MODULES([CMOCKA], [cmocka >= 1.1], [have_cmocka=yes],
    [AC_MSG_WARN([cmocka is missing (libcmocka-dev), so "make check" cannot run])])
AM_CONDITIONAL([HAVE_CMOCKA], [test "$have_cmocka" = yes])

dnl As system headers, the libraries' own are spared our warnings.
AC_SUBST([LIBRARY_CPPFLAGS], [`echo " $APR_CFLAGS $XML_CFLAGS $UUID_CFLAGS $RAPTOR_CFLAGS \
    $LZ4_CFLAGS $XXHASH_CFLAGS $ICU_CFLAGS $ZLIB_CFLAGS $ZIP_CFLAGS $SQLITE_CFLAGS $CURL_CFLAGS" \
    | sed 's/ -I/ -isystem /g'`])
AC_SUBST([HTTPD_CPPFLAGS],
    ["-isystem `$APXS -q INCLUDEDIR` -isystem `$APXS -q APU_INCLUDEDIR`"])

AC_ARG_WITH([moduledir],
    [AS_HELP_STRING([--with-moduledir=DIR],
        [where mod_mlr.so goes @<:@httpd's own folder; under any other prefix than /usr,
         LIBDIR/apache2/modules@:>@])],
    [moduledir=$withval],
    [AS_CASE([$prefix], [NONE|/usr], [moduledir=`$APXS -q LIBEXECDIR`],
        [moduledir='${libdir}/apache2/modules'])])
AC_SUBST([moduledir])

AC_ARG_ENABLE([werror], [AS_HELP_STRING([--enable-werror], [treat warnings as errors])])
AS_IF([test "$enable_werror" = yes], [AC_SUBST([WERROR], [-Werror])])

AC_CONFIG_FILES([Makefile])
AC_OUTPUT

dnl On leaving, configure deletes core dumps, and would complain that our core/ is a folder.
exec 2>/dev/null
