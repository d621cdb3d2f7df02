import type { MigrationInterface, QueryRunner } from 'typeorm';

/** A migration written in SQL. It only goes forward: going back would drop what people have recorded. */
export abstract class SqlMigration implements MigrationInterface {
  protected abstract readonly sql: string;

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(this.sql);
  }

  down(): Promise<never> {
    return Promise.reject(new Error('Migrations only go forward.'));
  }
}
