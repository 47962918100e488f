// The methods that Ruby's and ActiveSupport's macros define, given a name and the macro's options.

const reader = (name) => ({ name, assigns: [], calls: [] });
const writer = (name, ...assigns) => ({ name: `${name}=`, assigns, calls: [] });

/** A reader, a writer or both, as the end of the macro's name says. */
function accessors(macro, name, ...assigns) {
  return [
    ...(macro.endsWith("writer") ? [] : [reader(name)]),
    ...(macro.endsWith("reader") || macro === "attr" ? [] : [writer(name, ...assigns)]),
  ];
}

function withInstanceAccessors(singletonMethods, options) {
  const wanted = ({ name }) =>
    options.instance_accessor !== false &&
    options[name.endsWith("=") ? "instance_writer" : "instance_reader"] !== false;
  return { singletonMethods, methods: singletonMethods.filter(wanted) };
}

/** Returns `{ methods, singletonMethods, classVariables }` or part of it, or undefined for another call. */
export function expandMacro(macro, names, options) {
  const each = (define) => names.flatMap(define);
  if (/^attr(_reader|_writer|_accessor)?$/.test(macro)) {
    return { methods: each((name) => accessors(macro, name, `@${name}`)) };
  }
  if (/^attr_internal(_reader|_writer|_accessor)?$/.test(macro)) {
    return { methods: each((name) => accessors(macro, name, `@_${name}`)) };
  }
  if (/^(thread_)?[cm]attr_(reader|writer|accessor)$|^config_accessor$/.test(macro)) {
    const methods = each((name) => accessors(macro, name));
    const classVariables = /^[cm]attr/.test(macro) ? names.map((name) => `@@${name}`) : [];
    return { ...withInstanceAccessors(methods, options), classVariables };
  }
  switch (macro) {
    case "class_attribute": {
      const predicate = (name) => (options.instance_predicate === false ? [] : [reader(`${name}?`)]);
      const methods = each((name) => [reader(name), writer(name), ...predicate(name)]);
      return withInstanceAccessors(methods, options);
    }
    case "delegate": {
      const prefix = options.prefix === true ? options.to : options.prefix;
      return { methods: each((name) => reader(prefix ? `${prefix}_${name}` : name)) };
    }
    case "delegate_missing_to":
      return { methods: ["method_missing", "respond_to_missing?"].map(reader) };
    case "def_delegators":
      return { methods: names.slice(1).map(reader) };
    case "def_delegator":
      return { methods: names.slice(-1).map(reader) };
    case "alias_method":
    case "define_method":
    case "redefine_method":
      return { methods: names.slice(0, 1).map(reader) };
    case "define_singleton_method":
    case "redefine_singleton_method":
      return { singletonMethods: names.slice(0, 1).map(reader) };
    case "define_callbacks":
      return {
        methods: each((name) => [reader(`_${name}_callbacks`), reader(`_run_${name}_callbacks`)]),
        singletonMethods: each((name) => accessors("accessor", `_${name}_callbacks`)),
      };
    case "define_model_callbacks": {
      const moments = [options.only ?? ["before", "around", "after"]].flat();
      return { singletonMethods: each((name) => moments.map((moment) => reader(`${moment}_${name}`))) };
    }
    default:
      return undefined;
  }
}
