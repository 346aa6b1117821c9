/* Draws three points through real OpenGL with Pinhole's matrices, and prints where they land.
 * OSMesa stands in for a window. */
#include <GL/osmesa.h>
#include <pinhole/pinhole.h>
#include <stdio.h>

enum { WIDTH = 160, HEIGHT = 120 };

static int load_matrix(GLenum mode, ph_mat4_result matrix) {
  if (matrix.status != PH_OK) return fprintf(stderr, "%s\n", ph_status_message(matrix.status));
  glMatrixMode(mode);
  glLoadMatrixf(&matrix.value.x.x); /* A ph_mat4 is 16 floats in OpenGL's order. */
  return 0;
}

int main(void) {
  static unsigned char pixels[HEIGHT][WIDTH][4];
  OSMesaContext context = OSMesaCreateContext(OSMESA_RGBA, NULL);
  if (!context || !OSMesaMakeCurrent(context, pixels, GL_UNSIGNED_BYTE, WIDTH, HEIGHT)) return 1;

  ph_vec3 eye = {3, 0, 4}, target = {0, 0, 0}, up = {0, 1, 0};
  float quarter_turn = 1.5707964F, aspect = (float)WIDTH / HEIGHT;
  if (load_matrix(GL_PROJECTION, ph_perspective(quarter_turn, aspect, 1, 100, PH_OPENGL)) ||
      load_matrix(GL_MODELVIEW, ph_look_at(eye, target, up, PH_OPENGL)))
    return 1;

  glClear(GL_COLOR_BUFFER_BIT);
  glBegin(GL_POINTS);
  glVertex3f(2, -1, 0);
  glVertex3f(0, 1, 2);
  glVertex3f(-1, 4, -1);
  glVertex3f(6, 0, 8); /* Behind the eye. */
  glEnd();
  glFinish();

  for (int y = 0; y < HEIGHT; y++)
    for (int x = 0; x < WIDTH; x++)
      if (pixels[y][x][0]) printf("%d %d\n", x, y);
  OSMesaDestroyContext(context);
  return 0;
}
