#include "framebuffer.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#define NAME_ANOTHER "name one with --set device=/dev/fbN"

static const char *advice_for(int error) {
  if (error == EACCES || error == EPERM)
    return "join the video group (sudo usermod -aG video $USER) and log in again";
  return "if /proc/fb lists a framebuffer, " NAME_ANOTHER "; if not, use --output ascii";
}

static void unmap(framebuffer *fb) {
  uint8_t *snapshot = fb->snapshot;
  fb->snapshot = nullptr;
  free(snapshot);
  if (fb->mapping) munmap(fb->mapping, fb->mapping_size);
  fb->mapping = fb->memory = nullptr;
}

static bool adopt_mode(const ph_host *host, framebuffer *fb) {
  unmap(fb);
  if (ioctl(fb->fd, FBIOGET_FSCREENINFO, &fb->fixed) != 0 ||
      ioctl(fb->fd, FBIOGET_VSCREENINFO, &fb->mode) != 0)
    return errno == ENODEV ? ph_fail(host, "%s: the framebuffer has gone", fb->path)
                           : ph_fail(host, "%s: not a framebuffer: " NAME_ANOTHER, fb->path);
  const char *obstacle = layout_from_mode(&fb->layout, &fb->fixed, &fb->mode);
  if (obstacle)
    return ph_fail(host,
                   "%s: cannot draw at %ux%u with %u bits a pixel: %s; choose a mode of 15, 16, 24 "
                   "or 32 bits, as with fbset -depth 16",
                   fb->path, fb->mode.xres, fb->mode.yres, fb->mode.bits_per_pixel, obstacle);

  /* The kernel maps whole pages, and the memory need not start at one. */
  size_t lead = fb->fixed.smem_start % (size_t)sysconf(_SC_PAGESIZE);
  fb->mapping_size = lead + fb->fixed.smem_len;
  void *mapping = mmap(nullptr, fb->mapping_size, PROT_READ | PROT_WRITE, MAP_SHARED, fb->fd, 0);
  if (mapping == MAP_FAILED)
    return ph_fail(host, "%s: cannot map its memory: %s", fb->path, strerror(errno));
  fb->mapping = mapping;
  fb->memory = (uint8_t *)mapping + lead;
  return true;
}

bool framebuffer_open(const ph_host *host, framebuffer *fb, const char *path) {
  *fb = (framebuffer){.path = path, .fd = open(path, O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC)};
  if (fb->fd >= 0) return adopt_mode(host, fb);
  int error = errno;
  return ph_fail(host, "%s: cannot open: %s; %s", path, strerror(error), advice_for(error));
}

void framebuffer_close(framebuffer *fb) {
  unmap(fb);
  if (fb->fd >= 0) close(fb->fd);
  fb->fd = -1;
}

bool framebuffer_mode_has_changed(const framebuffer *fb, struct fb_var_screeninfo *mode) {
  *mode = fb->mode;
  if (ioctl(fb->fd, FBIOGET_VSCREENINFO, mode) != 0) return true;
  /* The fields after these are timings, and notes on how the mode was set. */
  return memcmp(mode, &fb->mode, offsetof(struct fb_var_screeninfo, activate)) != 0;
}

bool framebuffer_follow_mode(const ph_host *host, framebuffer *fb) {
  struct fb_var_screeninfo mode;
  if (fb->memory && !framebuffer_mode_has_changed(fb, &mode)) return true;
  if (!adopt_mode(host, fb)) return false;
  framebuffer_wake(fb);
  return true;
}

void framebuffer_wake(const framebuffer *fb) {
  ioctl(fb->fd, FBIOBLANK, FB_BLANK_UNBLANK);
  if (fb->fixed.visual != FB_VISUAL_DIRECTCOLOR) return;
  const uint32_t lengths[] = {fb->mode.red.length, fb->mode.green.length, fb->mode.blue.length};
  uint16_t ramps[3][256];
  uint32_t longest = 0;
  for (size_t channel = 0; channel < 3; channel++) {
    if (lengths[channel] < 1 || lengths[channel] > 8) return;
    uint32_t top = (1u << lengths[channel]) - 1;
    if (top >= longest) longest = top + 1;
    for (uint32_t level = 0; level < 256; level++)
      ramps[channel][level] = (uint16_t)(level < top ? level * UINT16_MAX / top : UINT16_MAX);
  }
  ioctl(fb->fd, FBIOPUTCMAP, &(struct fb_cmap){0, longest, ramps[0], ramps[1], ramps[2], nullptr});
}

/* Some drivers send their memory to the panel on a pan, even to where it is, and others on a sync.
 * The rest refuse one or both, which does no harm. */
void framebuffer_flush(const framebuffer *fb) {
  struct fb_var_screeninfo mode;
  if (ioctl(fb->fd, FBIOGET_VSCREENINFO, &mode) == 0) ioctl(fb->fd, FBIOPAN_DISPLAY, &mode);
  fsync(fb->fd);
}

bool framebuffer_shows_console(const framebuffer *fb, int number) {
  struct fb_con2fbmap map = {.console = (uint32_t)number};
  struct stat status;
  return ioctl(fb->fd, FBIOGET_CON2FBMAP, &map) == 0 && fstat(fb->fd, &status) == 0 &&
         map.framebuffer == minor(status.st_rdev);
}

static size_t visible_size(const pixel_layout *layout) {
  return (layout->height - 1) * layout->bytes_a_row + layout->width * layout->bytes_a_pixel;
}

void framebuffer_take_snapshot(framebuffer *fb) {
  if (!fb->memory) return;
  if (!fb->snapshot) fb->snapshot = malloc(visible_size(&fb->layout));
  if (fb->snapshot)
    memcpy(fb->snapshot, fb->memory + fb->layout.first_byte, visible_size(&fb->layout));
}

void framebuffer_put_snapshot_back(const framebuffer *fb) {
  if (!fb->snapshot) return;
  memcpy(fb->memory + fb->layout.first_byte, fb->snapshot, visible_size(&fb->layout));
  framebuffer_flush(fb);
}
