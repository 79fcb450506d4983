# Particular structures and their members.

# (MEMBER)
m4_define([_OTTO_DIRENT_MEMBER],
[AC_REQUIRE([AC_HEADER_DIRENT])dnl
AC_CHECK_MEMBERS([struct dirent.$1], [], [], [[#include <sys/types.h>
#ifndef HAVE_DIRENT_H
#define dirent direct
#endif
#include <$ac_header_dirent>
]])])

# AC_STRUCT_DIRENT_D_INO
# Runs AC_HEADER_DIRENT, and defines HAVE_STRUCT_DIRENT_D_INO if a directory entry has d_ino.
AC_DEFUN([AC_STRUCT_DIRENT_D_INO],
[_OTTO_DIRENT_MEMBER([d_ino])
])

# AC_STRUCT_DIRENT_D_TYPE
# Runs AC_HEADER_DIRENT, and defines HAVE_STRUCT_DIRENT_D_TYPE if a directory entry has d_type.
AC_DEFUN([AC_STRUCT_DIRENT_D_TYPE],
[_OTTO_DIRENT_MEMBER([d_type])
])

# (MEMBER, [IF-MISSING])
m4_define([_OTTO_STAT_MEMBER],
[AC_CHECK_MEMBERS([struct stat.$1],
  [AC_DEFINE(AS_TR_CPP([HAVE_$1]), [1], [The old name of ]AS_TR_CPP([HAVE_STRUCT_STAT_$1])[.])],
  [$2])])

# AC_STRUCT_ST_BLOCKS
# Defines HAVE_STRUCT_STAT_ST_BLOCKS and the older HAVE_ST_BLOCKS if struct stat has st_blocks, and
# else adds fileblocks to LIBOBJS.
AC_DEFUN([AC_STRUCT_ST_BLOCKS],
[_OTTO_STAT_MEMBER([st_blocks], [AC_LIBOBJ([fileblocks])])
])

# AC_STRUCT_ST_BLKSIZE
# Obsolete: use AC_CHECK_MEMBERS. Defines HAVE_STRUCT_STAT_ST_BLKSIZE and HAVE_ST_BLKSIZE if struct
# stat has st_blksize.
AU_DEFUN([AC_STRUCT_ST_BLKSIZE], [_OTTO_STAT_MEMBER([st_blksize])
], [use AC_CHECK_MEMBERS([struct stat.st_blksize])])

# AC_STRUCT_ST_RDEV
# Obsolete: use AC_CHECK_MEMBERS. Defines HAVE_STRUCT_STAT_ST_RDEV and HAVE_ST_RDEV if struct stat
# has st_rdev.
AU_DEFUN([AC_STRUCT_ST_RDEV], [_OTTO_STAT_MEMBER([st_rdev])
], [use AC_CHECK_MEMBERS([struct stat.st_rdev])])

# AC_STRUCT_TM
# Defines TM_IN_SYS_TIME if time.h does not define struct tm. The header that does is cached in
# ac_cv_struct_tm.
AC_DEFUN([AC_STRUCT_TM],
[_OTTO_PROBE([COMPILE], [whether struct tm is in sys/time.h or time.h], [ac_cv_struct_tm],
  [AC_LANG_PROGRAM([#include <sys/types.h>
#include <time.h>
], [if (!sizeof (struct tm)) return 1;])], [], [time.h], [sys/time.h])
AS_IF([test "$ac_cv_struct_tm" = sys/time.h],
  [AC_DEFINE([TM_IN_SYS_TIME], [1], [Define to 1 if struct tm needs <sys/time.h>.])])
])

# AC_STRUCT_TIMEZONE
# Defines HAVE_STRUCT_TM_TM_ZONE and the older HAVE_TM_ZONE if struct tm has tm_zone. Otherwise
# defines HAVE_TZNAME if the array tzname is there, and HAVE_DECL_TZNAME to 1 or 0.
AC_DEFUN([AC_STRUCT_TIMEZONE],
[AC_REQUIRE([AC_STRUCT_TM])dnl
AC_CHECK_MEMBERS([struct tm.tm_zone],
  [AC_DEFINE([HAVE_TM_ZONE], [1], [The old name of HAVE_STRUCT_TM_TM_ZONE.])], [],
  [[#include <sys/types.h>
#include <$ac_cv_struct_tm>
]])
AS_IF([test "$ac_cv_member_struct_tm_tm_zone" != yes],
  [AC_CHECK_DECLS([tzname], [], [], [@%:@include <time.h>])
  _OTTO_PROBE([LINK], [for tzname], [ac_cv_var_tzname], [_OTTO_PROGRAM([tzname])])
  _OTTO_DEFINE_IF([ac_cv_var_tzname], [HAVE_TZNAME],
    [Define to 1 if tzname must stand in for tm_zone.])])
])
