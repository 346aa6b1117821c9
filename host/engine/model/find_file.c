#include "engine/model/find_file.h"

#include <common/text_decode.h>
#include <dirent.h>
#include <fcntl.h>
#include <limits.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* Respells the name that starts at path[start], and ends the path, as its folder has it. */
static bool match_case(char *path, size_t start) {
  if (access(path, F_OK) == 0) return true;
  char folder[PATH_MAX];
  (void)snprintf(folder, sizeof folder, "%.*s", (int)start, path);
  DIR *listing = opendir(folder);
  if (!listing) return false;
  const struct dirent *entry = readdir(listing);
  while (entry && strcasecmp(entry->d_name, path + start) != 0) entry = readdir(listing);
  bool found = entry != NULL;
  if (found) memcpy(path + start, entry->d_name, strlen(entry->d_name) + 1);
  closedir(listing);
  return found;
}

static int open_under(const char *folder, const char *name) {
  char path[PATH_MAX];
  size_t length = (size_t)snprintf(path, sizeof path, "%s", folder);
  while (*name) {
    size_t size = strcspn(name, "/\\");
    if (length + size + 2 > sizeof path) return -1;
    memcpy(path + length, name, size);
    path[length + size] = '\0';
    if (!match_case(path, length)) return -1;
    length += size;
    name += size;
    if (*name) path[length++] = '/';
    path[length] = '\0';
    name += strspn(name, "/\\");
  }
  /* Merely opening a device or a pipe can block, or have an effect. */
  struct stat status;
  if (stat(path, &status) != 0 || !S_ISREG(status.st_mode)) return -1;
  return open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK);
}

static int open_spelt(const char *folder, const char *name) {
  int fd = name[0] == '/' ? open_under("/", name) : -1;
  while (fd < 0 && *name) {
    name += strspn(name, "/\\");
    fd = open_under(folder, name);
    name += strcspn(name, "/\\");
  }
  return fd;
}

/* A name in a legacy code page may be on the disk in that, or in UTF-8. */
int open_referenced_file(const char *folder, const char *name) {
  int fd = open_spelt(folder, name);
  if (fd >= 0) return fd;
  char *utf8 = text_to_utf8((text_span){name, strlen(name)});
  if (utf8 && strcmp(utf8, name) != 0) fd = open_spelt(folder, utf8);
  free(utf8);
  return fd;
}
