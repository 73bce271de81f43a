package org.ttycompat.driver;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.ttycompat.api.PtyMaster;
import org.ttycompat.api.Tty;
import org.ttycompat.api.TtyState;
import org.ttycompat.api.WindowSize;
import org.ttycompat.driver.tty.Descriptor;
import org.ttycompat.driver.tty.MasterSide;
import org.ttycompat.driver.tty.ProgramSide;

/** The calls of a {@link Tty}, passed on to the class that is not exported and does the work. */
abstract class ForwardingTty implements Tty {
  final Terminal terminal;
  final Descriptor descriptor;
  final ProgramSide attempts;

  ForwardingTty(Terminal terminal, Descriptor descriptor, boolean perThread) {
    this.terminal = terminal;
    this.descriptor = descriptor;
    attempts = ProgramSide.of(terminal.monitor(), descriptor, perThread);
  }

  @Override
  public Optional<PtyMaster> master() {
    return attempts instanceof MasterSide master
        ? Optional.of(new MasterControls(terminal, master, descriptor.pid()))
        : Optional.empty();
  }

  @Override
  public int hangUp() {
    return attempts.hangUp();
  }

  @Override
  public int check() {
    return attempts.check();
  }

  @Override
  public TtyState state() {
    return attempts.state();
  }

  @Override
  public int update(When when, UnaryOperator<TtyState> change) {
    return attempts.update(when, change);
  }

  @Override
  public int amend(UnaryOperator<TtyState> change) {
    return attempts.amend(change);
  }

  @Override
  public int read(byte[] buffer, int offset, int length) {
    return attempts.read(buffer, offset, length);
  }

  @Override
  public int interruptRead(byte[] buffer, int offset, int length) {
    return attempts.interruptRead(buffer, offset, length);
  }

  @Override
  public void interrupt() {
    attempts.interrupt();
  }

  @Override
  public int write(byte[] buffer, int offset, int length) {
    return attempts.write(buffer, offset, length);
  }

  @Override
  public long deadline() {
    return attempts.deadline();
  }

  @Override
  public boolean isReady(Readiness condition) {
    return attempts.isReady(condition);
  }

  @Override
  public int checkForeground() {
    return attempts.checkForeground();
  }

  @Override
  public int drain() {
    return attempts.drain();
  }

  @Override
  public int flush(Queue queue) {
    return attempts.flush(queue);
  }

  @Override
  public int flow(Flow action) {
    return attempts.flow(action);
  }

  @Override
  public int sendBreak(int millis) {
    return attempts.sendBreak(millis);
  }

  @Override
  public int inputCount() {
    return attempts.inputCount();
  }

  @Override
  public int outputCount() {
    return attempts.outputCount();
  }

  @Override
  public int simulateInput(int value) {
    return attempts.simulateInput(value);
  }

  @Override
  public int reportStatus() {
    return attempts.reportStatus();
  }

  @Override
  public int setDiscipline(int number) {
    return attempts.setDiscipline(number);
  }

  @Override
  public WindowSize windowSize() {
    return attempts.windowSize();
  }

  @Override
  public int setWindowSize(WindowSize size) {
    return attempts.setWindowSize(size);
  }

  @Override
  public int foregroundGroup() {
    return attempts.foregroundGroup();
  }

  @Override
  public int setForegroundGroup(int group) {
    return attempts.setForegroundGroup(group);
  }

  @Override
  public int session() {
    return attempts.session();
  }

  @Override
  public int acquire(boolean steal) {
    return attempts.acquire(steal);
  }

  @Override
  public int release() {
    return attempts.release();
  }

  @Override
  public boolean isPrivileged() {
    return attempts.isPrivileged();
  }

  @Override
  public int modemLines() {
    return attempts.modemLines();
  }

  @Override
  public int changeModemLines(int raise, int lower) {
    return attempts.changeModemLines(raise, lower);
  }

  @Override
  public int option(Option option) {
    return attempts.option(option);
  }

  @Override
  public int setOption(Option option, int value) {
    return attempts.setOption(option, value);
  }

  @Override
  public int template(byte[] buffer) {
    return attempts.template(buffer);
  }

  @Override
  public int setTemplate(byte[] template) {
    return attempts.setTemplate(template);
  }

  @Override
  public void close() {
    attempts.close();
  }
}
