AC_INIT([stored], [1.0])
AC_ARG_VAR([PRECIOUS], [a variable that --recheck must restore])
AC_ARG_WITH([text])
AC_SUBST([with_text])
AC_CACHE_VAL([my_cv_plain], [my_cv_plain=$FIRST_RUN])
AC_CACHE_VAL([my_cv_awkward], [my_cv_awkward="$FIRST_RUN {it's}
\$two\\"])
AC_SUBST([cached], ["$my_cv_plain $my_cv_awkward"])
AC_DEFINE([SYMBOL], [1])
AC_CONFIG_FILES([out])
AC_CONFIG_HEADERS([out.h])
AC_OUTPUT
