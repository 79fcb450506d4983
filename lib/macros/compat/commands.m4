# Private ways to run a command with a record in config.log. Packages' own compiler checks, and
# Gnulib's std-gnu11.m4, use them as shell conditions.

m4_define([_AC_EVAL], [{ otto_eval $1; }])
m4_define([_AC_EVAL_STDERR], [{ otto_run "$1"; }])
m4_define([_AC_DO], [{ otto_eval "$1"; }])
m4_define([_AC_DO_TOKENS], [{ ac_try='$1'; otto_eval $ac_try; }])
m4_define([_AC_DO_VAR], [{ otto_eval "$$1"; }])
m4_define([_AC_DO_STDERR], [{ otto_run "$1"; }])
m4_define([_AC_DO_LIMIT], [{ otto_run "$1" >&AS_MESSAGE_LOG_FD; }])
