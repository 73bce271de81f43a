package org.ttycompat.ioctl.request;

/**
 * One request of a platform.
 *
 * @param <M> the type of the guest's memory
 * @param name what the platform's headers call it
 * @param number the guest's unsigned number
 * @param passing how the argument is used
 * @param payload what the argument carries
 * @param handler what serves it
 */
public record Definition<M>(
    String name, long number, Passing passing, Payload payload, Handler<M> handler) {}
