#include "mice.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <string.h>
#include <sys/inotify.h>
#include <sys/stat.h>
#include <unistd.h>

static const char folder_path[] = "/dev/input";

typedef struct {
  unsigned long words[KEY_CNT / LONG_BIT + 1];
} code_set;

static bool has_code(const code_set *codes, unsigned code) {
  return codes->words[code / LONG_BIT] >> code % LONG_BIT & 1;
}

static bool reports(int fd, unsigned type, unsigned code) {
  code_set codes = {{0}};
  return ioctl(fd, EVIOCGBIT(type, sizeof codes), &codes) >= 0 && has_code(&codes, code);
}

/* No button is down on a device that has gone. */
static device_state state_of(const mouse *device) {
  code_set keys = {{0}};
  ioctl(device->fd, EVIOCGKEY(sizeof keys), &keys);
  struct input_absinfo x = device->reader.range[0], y = device->reader.range[1];
  ioctl(device->fd, EVIOCGABS(ABS_X), &x);
  ioctl(device->fd, EVIOCGABS(ABS_Y), &y);
  return (device_state){has_code(&keys, BTN_LEFT),
                        has_code(&keys, BTN_MIDDLE),
                        has_code(&keys, BTN_RIGHT),
                        has_code(&keys, BTN_TOUCH),
                        {x.value, y.value}};
}

/* False if it is no pointing device. */
static bool describe(int fd, gesture_reader *reader) {
  bool has_button = reports(fd, EV_KEY, BTN_LEFT), has_touch = reports(fd, EV_KEY, BTN_TOUCH);
  bool is_absolute = reports(fd, EV_ABS, ABS_X) &&
                     ioctl(fd, EVIOCGABS(ABS_X), &reader->range[0]) == 0 &&
                     ioctl(fd, EVIOCGABS(ABS_Y), &reader->range[1]) == 0;
  reader->is_touchpad = is_absolute && has_button && reports(fd, EV_KEY, BTN_TOOL_FINGER);
  reader->touch_is_button = has_touch && !reader->is_touchpad;
  return (has_button || has_touch) && (is_absolute || reports(fd, EV_REL, REL_X));
}

static bool is_known(const mice *all, dev_t identity) {
  for (size_t i = 0; i < all->count; i++)
    if (all->devices[i].identity == identity) return true;
  return false;
}

/* True if some device was closed to this user. */
static bool add_new_devices(mice *all) {
  DIR *folder = opendir(folder_path);
  if (!folder) return false;
  bool was_denied = false;
  for (struct dirent *entry; all->count < MAX_MICE && (entry = readdir(folder));) {
    struct stat status;
    if (strncmp(entry->d_name, "event", strlen("event")) != 0 ||
        fstatat(dirfd(folder), entry->d_name, &status, 0) != 0 || is_known(all, status.st_rdev))
      continue;
    mouse found = {.fd = openat(dirfd(folder), entry->d_name, O_RDONLY | O_NONBLOCK | O_CLOEXEC),
                   .identity = status.st_rdev};
    if (found.fd < 0)
      was_denied |= errno == EACCES;
    else if (describe(found.fd, &found.reader))
      all->devices[all->count++] = found;
    else
      close(found.fd);
  }
  closedir(folder);
  return was_denied;
}

bool mice_open(mice *all) {
  all->is_open = true;
  all->arrivals = inotify_init1(IN_NONBLOCK | IN_CLOEXEC);
  /* A new device gets its permissions a moment after its name. */
  if (all->arrivals >= 0) inotify_add_watch(all->arrivals, folder_path, IN_CREATE | IN_ATTRIB);
  return !add_new_devices(all) || all->count > 0;
}

void mice_close(mice *all) {
  if (all->is_open && all->arrivals >= 0) close(all->arrivals);
  for (size_t i = 0; i < all->count; i++) close(all->devices[i].fd);
  *all = (mice){0};
}

size_t mice_watch(const mice *all, ph_watch *watches, size_t capacity) {
  size_t count = 0;
  if (all->is_open && all->arrivals >= 0 && count < capacity)
    watches[count++] = (ph_watch){all->arrivals, true, false};
  for (size_t i = 0; i < all->count && count < capacity; i++)
    watches[count++] = (ph_watch){all->devices[i].fd, true, false};
  return count;
}

/* False if no device has anything to say. */
static bool read_report(mice *all) {
  for (size_t i = 0; i < all->count; i++) {
    mouse *device = &all->devices[i];
    struct input_event report;
    bool has_report = read(device->fd, &report, sizeof report) == sizeof report;
    if (!has_report && (errno == EAGAIN || errno == EINTR)) continue;
    all->taken = 0;
    if (has_report)
      all->queued = gestures_read(&device->reader, &all->pointer, &report, all->queue);
    if (!has_report || device->reader.needs_state)
      all->queued = gestures_restore(&device->reader, &all->pointer, state_of(device), all->queue);
    if (!has_report) { /* Unplugged. */
      close(device->fd);
      *device = all->devices[--all->count];
    }
    return true;
  }
  return false;
}

bool mice_next_event(mice *all, ph_event *event) {
  while (all->taken == all->queued) {
    if (read_report(all)) continue;
    char news[sizeof(struct inotify_event) + NAME_MAX + 1];
    if (!all->is_open || all->arrivals < 0 || read(all->arrivals, news, sizeof news) <= 0)
      return false;
    add_new_devices(all);
  }
  *event = all->queue[all->taken++];
  return true;
}
