/* Text in a font of coloured pictures, which is the only font that this program has. */
#include "fixture/fixture.h"

TEST(an_emoji_keeps_its_colours_whatever_kind_of_character_it_is)
{
	/* A symbol, a punctuation mark and a mathematical sign. */
	static const char *const emoji[] = { "\U0001F7E5", "\u203C", "\u25FD" };
	ek_label *label = ek_label_create(content, NULL);

	ek_view_set_frame(label, (ek_rect){ 100, 100, 14, 14 });
	for (size_t i = 0; i < 2 * COUNT(emoji); i++) {
		ek_label_set_text(label, emoji[i / 2]);
		ek_view_set_transform(label, ek_transform_rotation(i % 2 ? 0.1 : 0));
		next_frame();
		assert_pixel(window, 107, 107, EK_RGB(0xff0000));
	}
}
