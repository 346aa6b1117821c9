/* What the test guest needs beyond BusyBox.
 *   probe console N     how virtual console N is set
 *   probe start TERMINAL COMMAND...     in a session of its own; prints its process id
 *   probe mode          the geometry of /dev/fb0
 *   probe mode BITS VIRTUAL_WIDTH VIRTUAL_HEIGHT X Y     sets it, and pans
 *   probe desktop       holds the console on show, as a desktop does, until SIGTERM
 *   probe touch         a touch screen of 800x600, which reads "X Y DOWN TIMES" lines */
#include <fcntl.h>
#include <linux/fb.h>
#include <linux/kd.h>
#include <linux/uinput.h>
#include <linux/vt.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>
#include <utmp.h>

static void must(int result) {
  if (result >= 0) return;
  perror("probe");
  exit(EXIT_FAILURE);
}

static void describe_console(const char *number) {
  char path[32];
  snprintf(path, sizeof path, "/dev/tty%s", number);
  int fd = open(path, O_RDWR | O_NOCTTY), display;
  struct vt_mode switching;
  struct vt_stat state;
  struct termios modes;
  must(ioctl(fd, KDGETMODE, &display));
  must(ioctl(fd, VT_GETMODE, &switching));
  must(ioctl(fd, VT_GETSTATE, &state));
  must(tcgetattr(fd, &modes));
  printf("%s %s %s active=%d\n", display == KD_TEXT ? "text" : "graphics",
         switching.mode == VT_AUTO ? "auto" : "process", modes.c_lflag & ECHO ? "echo" : "raw",
         state.v_active);
}

static void frame_buffer_mode(char **numbers) {
  int fd = open("/dev/fb0", O_RDWR);
  struct fb_var_screeninfo mode;
  struct fb_fix_screeninfo fixed;
  must(ioctl(fd, FBIOGET_VSCREENINFO, &mode));
  if (*numbers) {
    __u32 *fields[] = {&mode.bits_per_pixel, &mode.xres_virtual, &mode.yres_virtual, &mode.xoffset,
                       &mode.yoffset};
    for (size_t i = 0; i < 5 && numbers[i]; i++) *fields[i] = strtoul(numbers[i], nullptr, 10);
    mode.activate = FB_ACTIVATE_NOW;
    struct fb_var_screeninfo panned = mode;
    must(ioctl(fd, FBIOPUT_VSCREENINFO, &mode));
    must(ioctl(fd, FBIOPAN_DISPLAY, &panned));
    must(ioctl(fd, FBIOGET_VSCREENINFO, &mode));
  }
  must(ioctl(fd, FBIOGET_FSCREENINFO, &fixed));
  printf("%ux%u bits=%u%u%u row=%u at=%u,%u\n", mode.xres, mode.yres, mode.red.length,
         mode.green.length, mode.blue.length, fixed.line_length, mode.xoffset, mode.yoffset);
}

/* A shell's & would have the command ignore Ctrl-C. */
static void start(const char *terminal, char **command) {
  pid_t child = fork();
  must(child);
  if (child == 0) {
    must(login_tty(open(terminal, O_RDWR)));
    must(execvp(command[0], command));
  }
  printf("%d\n", child);
}

static void hold_console(void) {
  sigset_t ending;
  sigemptyset(&ending);
  sigaddset(&ending, SIGTERM);
  sigprocmask(SIG_BLOCK, &ending, nullptr);
  int fd = open("/dev/tty0", O_RDWR | O_NOCTTY);
  must(ioctl(fd, VT_SETMODE, &(struct vt_mode){.mode = VT_PROCESS}));
  must(ioctl(fd, KDSETMODE, KD_GRAPHICS));
  sigwait(&ending, &(int){0});
  must(ioctl(fd, KDSETMODE, KD_TEXT));
  must(ioctl(fd, VT_SETMODE, &(struct vt_mode){.mode = VT_AUTO}));
}

/* The kernel passes on only what changes, so a report that is repeated shakes by a pixel. */
static void be_touch_screen(void) {
  int fd = open("/dev/uinput", O_WRONLY);
  must(ioctl(fd, UI_SET_EVBIT, EV_KEY));
  must(ioctl(fd, UI_SET_KEYBIT, BTN_TOUCH));
  must(ioctl(fd, UI_SET_EVBIT, EV_ABS));
  must(ioctl(fd, UI_ABS_SETUP, &(struct uinput_abs_setup){ABS_X, {.maximum = 799}}));
  must(ioctl(fd, UI_ABS_SETUP, &(struct uinput_abs_setup){ABS_Y, {.maximum = 599}}));
  must(ioctl(fd, UI_DEV_SETUP, &(struct uinput_setup){.name = "touch"}));
  must(ioctl(fd, UI_DEV_CREATE));
  for (char line[64], *at; (at = fgets(line, sizeof line, stdin));) {
    int n[4];
    for (int i = 0; i < 4; i++) n[i] = (int)strtol(at, &at, 10);
    for (int left = n[3] - 1; left >= 0; left--) {
      struct input_event report[] = {{.type = EV_ABS, .code = ABS_X, .value = n[0] + left % 2},
                                     {.type = EV_ABS, .code = ABS_Y, .value = n[1]},
                                     {.type = EV_KEY, .code = BTN_TOUCH, .value = n[2]},
                                     {.type = EV_SYN, .code = SYN_REPORT}};
      must((int)write(fd, report, sizeof report));
    }
    puts("sent");
    fflush(stdout);
  }
}

int main(int argc, char **argv) {
  if (argc == 3 && strcmp(argv[1], "console") == 0)
    describe_console(argv[2]);
  else if (argc >= 4 && strcmp(argv[1], "start") == 0)
    start(argv[2], argv + 3);
  else if (argc >= 2 && strcmp(argv[1], "mode") == 0)
    frame_buffer_mode(argv + 2);
  else if (argc == 2 && strcmp(argv[1], "desktop") == 0)
    hold_console();
  else if (argc == 2 && strcmp(argv[1], "touch") == 0)
    be_touch_screen();
  else
    return EXIT_FAILURE;
  return EXIT_SUCCESS;
}
