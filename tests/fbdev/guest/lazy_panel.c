/* Preloaded, it makes the framebuffer a panel that shows its memory only after $PANEL_NEEDS, which is
 * "pan" or "sync". QEMU has no such device. */
#include <dlfcn.h>
#include <linux/fb.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/syscall.h>
#include <unistd.h>

static void *panel, *memory;
static size_t shown_size;
static int panel_fd = -1;

static void show_after(const char *call, int fd) {
  const char *needed = getenv("PANEL_NEEDS");
  if (fd == panel_fd && needed && strcmp(call, needed) == 0) memcpy(panel, memory, shown_size);
}

void *mmap(void *address, size_t size, int protection, int flags, int fd, off_t offset) {
  auto real = (void *(*)(void *, size_t, int, int, int, off_t))dlsym(RTLD_NEXT, "mmap");
  void *mapped = real(address, size, protection, flags, fd, offset);
  struct fb_var_screeninfo mode;
  if (syscall(SYS_ioctl, fd, FBIOGET_VSCREENINFO, &mode) != 0) return mapped;
  panel = mapped;
  panel_fd = fd;
  shown_size = (size_t)mode.xres * mode.yres * mode.bits_per_pixel / 8;
  return memory = real(nullptr, size, protection, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
}

int ioctl(int fd, unsigned long request, ...) {
  va_list arguments;
  va_start(arguments, request);
  void *argument = va_arg(arguments, void *);
  va_end(arguments);
  if (request == FBIOPAN_DISPLAY) show_after("pan", fd);
  return (int)syscall(SYS_ioctl, fd, request, argument);
}

int fsync(int fd) {
  show_after("sync", fd);
  return (int)syscall(SYS_fsync, fd);
}
