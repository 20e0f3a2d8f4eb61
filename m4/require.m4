# C1KE_REQUIRE(PREFIX, MODULE, DEBIAN-PACKAGE, FEDORA-PACKAGE)
# Sets PREFIX_CFLAGS and PREFIX_LIBS from pkg-config, or stops and names the package to install.
AC_DEFUN([C1KE_REQUIRE],
[PKG_CHECK_MODULES([$1], [$2], [],
  [AS_IF([test -z "$PKG_CONFIG"],
    [AC_MSG_ERROR([pkg-config is missing: install the package pkgconf])],
    [AC_MSG_ERROR([$2 is missing: install the package $3 (Debian) or $4 (Fedora)])])])])
