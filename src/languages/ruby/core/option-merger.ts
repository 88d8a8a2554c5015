import { send } from "../dispatch.js";
import type { Interpreter } from "../interpreter.js";
import { HostObject, RubyHash, UNKNOWN, type Call, type Unknown, type Value } from "../values.js";

/** The object that `with_options` yields, which adds its options to every call and forwards the call. */
export class OptionMerger extends HostObject {
  constructor(
    private readonly vm: Interpreter,
    private readonly target: Value,
    private readonly options: Value,
  ) {
    super();
  }

  receive(call: Call): Value {
    const last = call.args.at(-1);
    const own = last instanceof RubyHash ? last : null;
    const merged = new RubyHash().merge(this.options, own);
    for (const [key, value] of own?.pairs() ?? []) {
      const outer = this.options instanceof RubyHash && this.options.get(key);
      if (outer instanceof RubyHash && value instanceof RubyHash) merged.set(key, outer.merge(value));
    }
    // The source no longer shows all the options, so no edit to the call is safe.
    return send(this.vm, this.target, {
      ...call,
      node: undefined,
      args: [...(own ? call.args.slice(0, -1) : call.args), merged],
    });
  }

  respondsTo(): Unknown {
    return UNKNOWN;
  }
}
