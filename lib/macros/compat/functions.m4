# Parts of the checks for functions that Gnulib calls, or replaces with its own.

# Gnulib's malloc.m4 and realloc.m4. (IF-NO-BYTES-GIVE-A-POINTER, OTHERWISE)
AC_DEFUN([_AC_FUNC_MALLOC_IF], [_OTTO_ALLOCATES_NOTHING([malloc], [malloc (0)], [$1], [$2])])
AC_DEFUN([_AC_FUNC_REALLOC_IF], [_OTTO_ALLOCATES_NOTHING([realloc], [realloc (0, 0)], [$1], [$2])])

# Gnulib's alloca.m4 replaces what AC_FUNC_ALLOCA does where there is no alloca.
m4_define([_AC_LIBOBJ_ALLOCA], [_OTTO_REPLACE_ALLOCA])
