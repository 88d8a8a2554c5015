import { afterAll, beforeAll } from "vitest";
import { testAgreement } from "../sql/postgres/agreement.js";
import { prepare } from "../sql/postgres/histories/schema.js";
import { startPostgres } from "./support/servers.js";

let server;
beforeAll(async () => prepare((server = await startPostgres())), 120_000);
afterAll(() => server.stop());

testAgreement(() => server, 500);
