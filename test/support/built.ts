/** What environment.mjs lets a test reach. Whatever touches a running hub's own objects must come from here too. */
export const { require: loadOutside, dateOf, sharedPlanner, overHttp } = Reflect.get(globalThis, 'outsideSandbox');

/** A module of the built package, which is the one that test hubs run. */
export const built = (module: string) => loadOutside(`./dist/${module}`);
