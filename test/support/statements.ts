import { loadOutside } from './built';

/** Workers and pollers share the database, and can only add to a count. So the least of several is the request's. */
export async function statementsOf(request: () => Promise<unknown>): Promise<number> {
  const statements = jest.spyOn(loadOutside('pg').Client.prototype, 'query');
  const counts: number[] = [];
  try {
    for (let attempt = 0; attempt < 5; attempt++) {
      statements.mockClear();
      await request();
      counts.push(statements.mock.calls.length);
    }
  } finally {
    statements.mockRestore();
  }
  return Math.min(...counts);
}
