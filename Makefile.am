ACLOCAL_AMFLAGS = -I m4
AM_CPPFLAGS = -D_GNU_SOURCE -I$(srcdir)/lib -I$(srcdir)/src
AM_CFLAGS = -std=c11 -Wall -Wextra -fvisibility=hidden

bin_PROGRAMS =
check_PROGRAMS =
dist_man_MANS =
CLEANFILES =
EXTRA_DIST =

# Each TAP test, a program in t/ or a Perl script, is named in one of these.
C_TESTS =
PERL_TESTS =

include lib/Local.am
include src/common/Local.am
include src/prover/Local.am
include src/check/Local.am
include src/gen/Local.am
include src/batch/Local.am
include problems/Local.am
include bench/Local.am
include t/Local.am
