/* What tmux knows of the terminal around it, which no escape sequence tells. */
#ifndef CHAFA_OUTPUT_TMUX_H
#define CHAFA_OUTPUT_TMUX_H

/* False if that cannot be found out, as when tmux is at the other end of SSH. */
bool tmux_client_has_sixel(void);

#endif
