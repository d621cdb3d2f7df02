import {
  getNullableType,
  isLeafType,
  isListType,
  isNonNullType,
  type GraphQLLeafType,
  type GraphQLOutputType,
} from 'graphql';

/** Each becomes an error, which costs far more to make than the few bytes that caused it. */
const MOST_FAULTS = 1000;

/** Each has the hub read for it, and an operation's cost takes a partner's lists to be short. */
const MOST_ENTITIES = 1000;

function serializes(type: GraphQLLeafType, value: unknown): boolean {
  try {
    type.serialize(value);
    return true;
  } catch {
    return false;
  }
}

/** Bounds the work that one answer can cause, which its size in bytes does not. */
export class WorkBudget {
  private faults = 0;
  private entities = 0;

  /** `entityTypes` are the names of the types that other subgraphs can add to. */
  constructor(private readonly entityTypes: readonly string[]) {}

  get isSpent(): boolean {
    return this.faults > MOST_FAULTS || this.entities > MOST_ENTITIES;
  }

  countFault(): void {
    this.faults++;
  }

  /** The same value, counted. A list of them ends early once the budget is spent. */
  counted(value: unknown, declared: GraphQLOutputType): unknown {
    const type = getNullableType(declared);
    if (value == null) {
      if (isNonNullType(declared)) this.faults++;
    } else if (isListType(type)) {
      if (Array.isArray(value)) return this.itemsOf(value, type.ofType);
      this.faults++;
    } else if (isLeafType(type)) {
      if (!serializes(type, value)) this.faults++;
    } else if (this.entityTypes.includes(type.name)) {
      this.entities++;
    }
    return value;
  }

  private *itemsOf(items: readonly unknown[], type: GraphQLOutputType): Generator {
    for (const item of items) {
      if (this.isSpent) return;
      yield this.counted(item, type);
    }
  }
}
