package org.ttycompat.examples.ports;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** The rules of the snake's game. Squares are counted from 0, inside the wall. */
final class Garden {
  private static final int FIRST_LENGTH = 3;

  /** Two quick keys make a U-turn over two steps, and more are a key that is being held down. */
  private static final int MOST_TURNS = 2;

  private record Point(int x, int y) {
    Point plus(Point step) {
      return new Point(x + step.x, y + step.y);
    }
  }

  private final int width;
  private final int height;
  private final Random random;

  /** The head is first. */
  private final Deque<Point> snake = new ArrayDeque<>();

  private final Deque<Point> turns = new ArrayDeque<>();
  private Point heading = new Point(1, 0);
  private Point food;

  /** The snake starts at the left of the middle row, with its first meal straight ahead. */
  Garden(int width, int height, Random random) {
    this.width = width;
    this.height = height;
    this.random = random;
    IntStream.range(0, FIRST_LENGTH).forEach(x -> snake.addFirst(new Point(x, height / 2)));
    food = new Point(width / 2, height / 2);
  }

  int width() {
    return width;
  }

  int height() {
    return height;
  }

  int score() {
    return snake.size() - FIRST_LENGTH;
  }

  char at(int x, int y) {
    Point square = new Point(x, y);
    if (snake.contains(square)) {
      return square.equals(snake.getFirst()) ? '@' : 'o';
    }
    return square.equals(food) ? '*' : ' ';
  }

  /** Only a turn to the side counts, so the snake cannot back into itself. */
  void steer(int right, int down) {
    Point last = turns.isEmpty() ? heading : turns.getLast();
    if (turns.size() < MOST_TURNS && last.x * right + last.y * down == 0) {
      turns.addLast(new Point(right, down));
    }
  }

  /** Moves one square, and returns false if the snake has crashed or filled the garden. */
  boolean step() {
    if (!turns.isEmpty()) {
      heading = turns.removeFirst();
    }
    Point head = snake.getFirst().plus(heading);
    boolean outside = head.x < 0 || head.x >= width || head.y < 0 || head.y >= height;
    // The tail moves out of the way in time.
    if (outside || snake.contains(head) && !head.equals(snake.getLast())) {
      return false;
    }
    snake.addFirst(head);
    if (head.equals(food)) {
      return sow();
    }
    snake.removeLast();
    return true;
  }

  private boolean sow() {
    List<Point> free =
        IntStream.range(0, width * height)
            .mapToObj(index -> new Point(index % width, index / width))
            .filter(square -> !snake.contains(square))
            .toList();
    if (!free.isEmpty()) {
      food = free.get(random.nextInt(free.size()));
    }
    return !free.isEmpty();
  }
}
