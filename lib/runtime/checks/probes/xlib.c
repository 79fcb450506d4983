#include <X11/Xlib.h>
int main (void) {
  return XOpenDisplay (0) == 0;
}
