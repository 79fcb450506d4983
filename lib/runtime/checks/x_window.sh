# shellcheck shell=sh
# Finds the X Window System. A folder is "no" until it is known, and empty if the compiler finds it.

# otto_remember_x HEADERS LIBRARIES
otto_remember_x() {
  otto_quote "$1"
  ac_cv_have_x="have_x=yes ac_x_includes=$otto_quoted"
  otto_quote "$2"
  ac_cv_have_x="$ac_cv_have_x ac_x_libraries=$otto_quoted"
}

otto_find_x() {
  ac_x_includes=no ac_x_libraries=no
  otto_x_libs=$LIBS LIBS="-lX11 $LIBS"
  otto_source "$otto_c_xlib"
  otto_try_link && ac_x_includes='' ac_x_libraries=''
  LIBS=$otto_x_libs
  # What is installed on this machine says nothing of another.
  if test "$cross_compiling" = no && test "$ac_x_includes" = no; then
    otto_ask_xmkmf
    otto_search_for_x
  fi
  if test "$ac_x_includes" = no || test "$ac_x_libraries" = no; then
    ac_cv_have_x=have_x=no
  else
    otto_remember_x "$ac_x_includes" "$ac_x_libraries"
  fi
}

otto_has_xlib() {
  for otto_xlib_suffix in a so sl dylib la dll; do
    test -r "$1/libX11.$otto_xlib_suffix" && return
  done
  return 1
}

otto_ask_xmkmf() {
  mkdir conftest.dir || return
  # shellcheck disable=SC2016 # make expands them.
  printf 'places:\n\t@(echo ${INCROOT}; echo ${USRLIBDIR}; echo ${LIBDIR}) >places\n' \
    >conftest.dir/Imakefile
  if (cd conftest.dir && CC=$CC ${XMKMF-xmkmf} && ${MAKE-make} places) >/dev/null 2>&1; then
    { read -r otto_x_headers; read -r otto_x_first; read -r otto_x_second; } <conftest.dir/places
    test ! -f "$otto_x_headers/X11/Xos.h" || ac_x_includes=$otto_x_headers
    otto_has_xlib "$otto_x_first" || ! otto_has_xlib "$otto_x_second" || otto_x_first=$otto_x_second
    test ! -d "$otto_x_first" || ac_x_libraries=$otto_x_first
    test "$ac_x_includes" != /usr/include || ac_x_includes=
    case $ac_x_libraries in
      /lib | /lib64 | /usr/lib | /usr/lib64) ac_x_libraries= ;;
    esac
  fi
  rm -rf conftest.dir
}

otto_search_for_x() {
  if test "$ac_x_includes" = no; then
    otto_source '#include <X11/Xlib.h>'
    otto_try_preprocess && ac_x_includes=
  fi
  for otto_x_place in /usr/X11/@ /usr/X11R7/@ /usr/X11R6/@ /usr/@/X11 /usr/@/X11R6 /opt/X11/@ \
    /usr/local/X11/@ /usr/local/X11R6/@ /usr/local/@/X11 /usr/@ /usr/local/@ /usr/pkg/@ \
    /opt/local/@ /usr/openwin/@ /usr/openwin/share/@; do
    otto_x_headers=${otto_x_place%@*}include${otto_x_place#*@}
    if test "$ac_x_includes" = no && test -r "$otto_x_headers/X11/Xlib.h"; then
      ac_x_includes=$otto_x_headers
    fi
    otto_x_first=${otto_x_place%@*}lib${otto_x_place#*@}
    if test "$ac_x_libraries" = no && otto_has_xlib "$otto_x_first"; then
      ac_x_libraries=$otto_x_first
    fi
  done
}
