// Times Qt's QWidget::childAt() among the grid scene's buttons.
#include <QApplication>
#include <QPushButton>

#include "hit.h"

static QWidget *grid, *cells[CELLS];

static bool finds_cell(int x, int y, int cell)
{
	return grid->childAt(x, y) == cells[cell];
}

int main(int argc, char *argv[])
{
	QApplication app(argc, argv);
	QWidget window(nullptr, Qt::FramelessWindowHint);
	grid = &window;
	for (int i = 0; i < CELLS; i++) {
		cells[i] = new QPushButton(grid);
		cells[i]->setGeometry(i % SIDE * CELL_WIDTH, i / SIDE * CELL_HEIGHT, CELL_WIDTH,
				      CELL_HEIGHT);
	}
	window.resize(SIDE * CELL_WIDTH, SIDE * CELL_HEIGHT);
	window.show();
	QApplication::processEvents();
	return time_hit_test(finds_cell);
}
