#ifndef __GNUC__
      this is not a GNU compiler
#endif
