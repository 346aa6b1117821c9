#include "engine/core/cpu_quota.h"

#include <limits.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static FILE *open_in(const char *folder, const char *name) {
  char path[PATH_MAX];
  return snprintf(path, sizeof path, "%s/%s", folder, name) < PATH_MAX ? fopen(path, "re")
                                                                       : nullptr;
}

/* The number in a field of a one-line file. 0 for anything else, such as "max". */
static double number_in(const char *folder, const char *name, int field) {
  char line[64] = "", *rest = line, *word = nullptr;
  FILE *file = open_in(folder, name);
  if (!file) return 0;
  if (fgets(line, sizeof line, file))
    for (int i = 0; i <= field; i++) word = strsep(&rest, " ");
  (void)fclose(file);
  return word ? (double)strtoll(word, nullptr, 10) : 0;
}

static double quota_in(const char *folder, bool is_v2) {
  double quota = number_in(folder, is_v2 ? "cpu.max" : "cpu.cfs_quota_us", 0);
  if (quota <= 0) return INFINITY;
  double period = number_in(folder, is_v2 ? "cpu.max" : "cpu.cfs_period_us", is_v2);
  return period > 0 ? quota / period : INFINITY;
}

static bool lists_cpu(char *controllers) {
  for (const char *name; (name = strsep(&controllers, ","));)
    if (strcmp(name, "cpu") == 0) return true;
  return false;
}

/* Each line is "ID:CONTROLLERS:PATH", and that of v2 has no controllers. The caller frees it. */
static char *own_group(const char *root, bool is_v2) {
  FILE *file = open_in(root, "proc/self/cgroup");
  if (!file) return nullptr;
  char *line = nullptr, *group = nullptr;
  for (size_t size = 0; !group && getline(&line, &size, file) > 0;) {
    char *rest = line;
    (void)strsep(&rest, ":");
    char *controllers = strsep(&rest, ":");
    if (rest && (is_v2 ? !*controllers : lists_cpu(controllers)))
      group = strndup(rest, strcspn(rest, "\n"));
  }
  free(line);
  (void)fclose(file);
  return group;
}

/* mountinfo writes a space or a backslash as three octal digits, as in "\040". */
static char *unescaped(char *text) {
  char *to = text;
  for (const char *from = text; *from; to++) {
    bool is_escape = *from == '\\' && strspn(from + 1, "01234567") >= 3;
    *to = (char)(is_escape ? (from[1] & 3) << 6 | (from[2] & 7) << 3 | (from[3] & 7) : *from);
    from += is_escape ? 4 : 1;
  }
  *to = '\0';
  return text;
}

/* A container sees only its own part of the tree: the group `top`, mounted at `point`. */
static double quota_under(const char *root, const char *top, const char *point, bool is_v2) {
  char *group = own_group(root, is_v2), folder[PATH_MAX];
  size_t skipped = strcmp(top, "/") == 0 ? 0 : strlen(top), base = strlen(root) + strlen(point);
  bool is_visible =
      group && strncmp(group, top, skipped) == 0 && (group[skipped] == '/' || !group[skipped]) &&
      snprintf(folder, sizeof folder, "%s%s%s", root, point, group + skipped) < PATH_MAX;
  free(group);
  if (!is_visible) return INFINITY;
  double least = quota_in(folder, is_v2);
  for (char *slash; (slash = strrchr(folder + base, '/'));) {
    *slash = '\0';
    least = fmin(least, quota_in(folder, is_v2));
  }
  return least;
}

/* "ID PARENT DEVICE TOP POINT OPTIONS... - TYPE SOURCE OPTIONS" */
static double quota_of_mount(const char *root, char *line) {
  char *tail = strstr(line, " - cgroup"), *fields[5];
  if (!tail) return INFINITY;
  *tail = '\0';
  tail += strlen(" - ");
  for (int i = 0; i < 5; i++) fields[i] = strsep(&line, " ");
  bool is_v2 = strcmp(strsep(&tail, " "), "cgroup2") == 0;
  (void)strsep(&tail, " ");
  if (!fields[4] || !(is_v2 || lists_cpu(strsep(&tail, "\n")))) return INFINITY;
  return quota_under(root, unescaped(fields[3]), unescaped(fields[4]), is_v2);
}

double cpu_quota(const char *root) {
  FILE *mounts = open_in(root, "proc/self/mountinfo");
  if (!mounts) return INFINITY;
  double least = INFINITY;
  char *line = nullptr;
  for (size_t size = 0; getline(&line, &size, mounts) > 0;)
    least = fmin(least, quota_of_mount(root, line));
  free(line);
  (void)fclose(mounts);
  return least;
}
