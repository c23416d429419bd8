// The three scenes in Qt 6 Widgets.
#include <QtWidgets>

class Rows : public QAbstractListModel
{
	int rowCount(const QModelIndex &) const override
	{
		return 100000;
	}
	QVariant data(const QModelIndex &index, int role) const override
	{
		if (role == Qt::DisplayRole)
			return QString("Row %1 of a long list of plain text rows").arg(index.row());
		return role == Qt::SizeHintRole ? QVariant(QSize(700, 32)) : QVariant();
	}
};

static QWidget *form()
{
	auto *window = new QWidget;
	(new QLabel("Your name", window))->setGeometry(20, 20, 300, 24);
	auto *field = new QLineEdit(window);
	field->setGeometry(20, 60, 600, 36);
	field->setFocus();
	auto *button = new QPushButton("Continue", window);
	button->setGeometry(20, 120, 160, 44);
	const auto submit = [field] {
		printf("submit %s\n", field->text().toUtf8().constData());
		fflush(stdout);
	};
	QObject::connect(field, &QLineEdit::returnPressed, submit);
	QObject::connect(button, &QPushButton::clicked, submit);
	return window;
}

static QWidget *grid()
{
	auto *window = new QWidget;
	for (int i = 0; i < 100 * 100; i++)
		(new QPushButton(window))->setGeometry(i % 100 * 8, i / 100 * 6, 8, 6);
	return window;
}

static QWidget *list()
{
	auto *view = new QListView;
	view->setUniformItemSizes(true);
	view->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
	view->setSelectionMode(QAbstractItemView::NoSelection);
	view->setModel(new Rows);
	QScroller::grabGesture(view->viewport(), QScroller::LeftMouseButtonGesture);
	return view;
}

int main(int argc, char *argv[])
{
	QApplication app(argc, argv);
	QFont font("sans-serif");
	font.setPixelSize(14);
	QApplication::setFont(font);
	QApplication::setCursorFlashTime(0);
	const QString scene = argc > 1 ? argv[1] : "form";
	QWidget *window = scene == "grid" ? grid() : scene == "list" ? list() : form();
	window->setWindowFlag(Qt::FramelessWindowHint);
	window->resize(800, 600);
	window->show();
	return app.exec();
}
