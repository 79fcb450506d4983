# shellcheck shell=sh
# Properties of a compiler and its target.

# otto_define_for_c NAME VALUE: a definition that C++ checks don't see.
otto_define_for_c() {
  echo '#ifndef __cplusplus' >>confdefs.h
  otto_define "$1" "$2"
  echo '#endif' >>confdefs.h
}

# Sets $otto_big_endian to yes, no, universal or unknown.
otto_find_byte_order() {
  otto_big_endian=universal
  otto_is_universal && return
  for otto_big_endian in no:LITTLE yes:BIG; do
    otto_probe compile "typedef char conftest_order[__BYTE_ORDER__ == __ORDER_${otto_big_endian#*:}_ENDIAN__ ? 1 : -1];" ||
      continue
    otto_big_endian=${otto_big_endian%:*}
    return
  done
  otto_big_endian=unknown
  otto_source "$otto_c_byte_order"
  if test "$cross_compiling" = yes; then
    # Objects may hold only intermediate code, so the words are sought in a whole program.
    otto_run "$ac_link" && otto_read_byte_order "conftest$ac_exeext" && return
    otto_run "$ac_compile" && otto_read_byte_order "conftest.$ac_objext"
  elif otto_run "$ac_link"; then
    otto_run "./conftest$ac_exeext"
    case $? in 10) otto_big_endian=no ;; 11) otto_big_endian=yes ;; esac
  fi
  rm -f "conftest$ac_exeext" "conftest.$ac_objext"
}

# otto_read_byte_order FILE: succeeds if just one order of the words in byte_order.c is in FILE.
otto_read_byte_order() {
  grep oTtOwOrD "$1" >/dev/null && otto_big_endian=yes
  if grep ToOtOwDr "$1" >/dev/null; then
    case $otto_big_endian in yes) otto_big_endian=unknown ;; *) otto_big_endian=no ;; esac
  fi
  test "$otto_big_endian" != unknown
}

# Whether Apple's compiler is building for several architectures at once.
otto_is_universal() {
  otto_previous='' otto_architecture=''
  for otto_word in $CC $CFLAGS $CPPFLAGS $LDFLAGS; do
    if test "$otto_previous" = -arch; then
      if test "${otto_architecture:=$otto_word}" != "$otto_word"; then
        otto_probe compile 'int conftest_apple = __APPLE_CC__;'
        return
      fi
    fi
    otto_previous=$otto_word
  done
  return 1
}

# otto_find_openmp FLAGS-VARIABLE: sets $otto_option to an option, `none needed` or `unsupported`.
otto_find_openmp() {
  otto_find_option "$1" otto_has_openmp none -fopenmp -xopenmp -openmp -mp -omp -qsmp=omp -homp \
    -Popenmp --openmp || otto_option=unsupported
  test "$otto_option" != none || otto_option='none needed'
  # Some compilers read -omp and -openmp as -o FILE.
  rm -f mp penmp
}

# In Fortran, a line that starts with !$ is a comment unless OpenMP is on.
otto_has_openmp() {
  case $otto_lang in
    f77 | fc) otto_probe link '      program main
      implicit none
!$    integer threads
      threads = 2
      call omp_set_num_threads(threads)
      end' ;;
    *) otto_probe link '#ifndef _OPENMP
#error "OpenMP is off"
#endif
#include <omp.h>
int main (void) { return omp_get_max_threads () < 1; }' ;;
  esac
}
