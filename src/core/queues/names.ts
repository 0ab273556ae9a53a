/** The queues of `stoerWagner`. The command reads this list without loading any of them. */
export const QUEUE_NAMES = ['lazy', 'indexed', 'hollow'] as const;

export type QueueName = (typeof QUEUE_NAMES)[number];
