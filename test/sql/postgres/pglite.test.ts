import { afterAll, beforeAll } from "vitest";
import { testAgreement } from "./agreement.js";
import { startPglite } from "./histories/pglite.js";
import { prepare } from "./histories/schema.js";

let engine;
beforeAll(async () => prepare((engine = await startPglite())), 120_000);
afterAll(() => engine.stop());

testAgreement(() => engine, 10);
