/** Awkward scripts, with the names that they leave. They are also what the fuzz test mutates. */
export const SCRIPTS: { title: string; dialect: string; sql: string; names: string[] }[] = [
  {
    title: "mysqldump",
    dialect: "mysql",
    sql: String.raw`/*M!999999\- enable the sandbox mode */
      /*!40101 SET @OLD_SQL_MODE=@@SQL_MODE */;
      CREATE DATABASE /*!32312 IF NOT EXISTS*/ app; USE app;
      DROP TABLE IF EXISTS c;
      CREATE TABLE c (p int COMMENT "it\"s; fine", /*!80000 KEY new (p), */ /*!90000 KEY newer (p), */ /*M! KEY maria (p), */
        CONSTRAINT fk FOREIGN KEY (p) REFERENCES p (id)) ENGINE=InnoDB /*!50100 PARTITION BY HASH (p) */;
      CREATE TABLE app.p (id int, s varchar(9), PRIMARY KEY (id), FULLTEXT KEY ft (s));
      INSERT INTO p VALUES (1,'a\'); DROP TABLE p; --'),(5--1,'\\');
      DELIMITER ;;
      /*!50003 CREATE*/ /*!50017 DEFINER=root@localhost*/ /*!50003 TRIGGER g BEFORE INSERT ON p FOR EACH ROW BEGIN SET @a = 1; END */;;
      DELIMITER ;
      /*!50001 CREATE ALGORITHM=UNDEFINED */ /*!50013 DEFINER=root@localhost SQL SECURITY DEFINER */ /*!50001 VIEW v AS select 1 */;`,
    names: ["c.fk", "c.new", "p.ft"],
  },
  {
    title: "routines with and without DELIMITER",
    dialect: "mariadb",
    sql: `CREATE TABLE t (a int, end int);
      DELIMITER $$
      CREATE PROCEDURE one() BEGIN CREATE INDEX hidden ON t (a); END$$
      DELIMITER ;
      CREATE PROCEDURE two() main: BEGIN
        IF 1 THEN SELECT CASE WHEN a THEN end END FROM t; END IF;
        WHILE 0 DO BEGIN END; END WHILE;
        CREATE INDEX hidden ON t (a);
      END main;
      CREATE FUNCTION three() RETURNS int RETURN 1;
      SET @s = CONCAT('UPDATE t SET a = ', 1); PREPARE s FROM @s; EXECUTE s; DEALLOCATE PREPARE s;
      SET STATEMENT lock_wait_timeout = 1 FOR CREATE INDEX seen ON t (a)`,
    names: ["t.seen"],
  },
  {
    title: "a SQLite dump",
    dialect: "sqlite",
    sql: `.bail on
      PRAGMA foreign_keys=OFF; BEGIN TRANSACTION;
      CREATE TABLE IF NOT EXISTS 'a b' (key, [index] TEXT CONSTRAINT u UNIQUE, CONSTRAINT c CHECK (key) CONSTRAINT d CHECK (1));
      CREATE TABLE sqlite_sequence(name,seq);
      CREATE VIRTUAL TABLE f USING fts5(a, tokenize = 'porter');
      CREATE TRIGGER g AFTER INSERT ON "a b" BEGIN UPDATE f SET a = CASE WHEN 1 THEN 2 END; DELETE FROM f; END;
      CREATE TEMP TABLE scratch (a); CREATE INDEX i ON scratch (a); DROP TABLE scratch;
      CREATE INDEX main.i ON "a b" (lower([index]) DESC) WHERE key > 0;
      COMMIT; /* never closed`,
    names: ["a b.c", "a b.d", "a b.i", "a b.u"],
  },
  {
    title: "T-SQL without semicolons",
    dialect: "sqlserver",
    sql: `:setvar x 1
      SET NOCOUNT ON /* a /* nested */ DROP TABLE t */
      CREATE TABLE [dbo].[t] (id int IDENTITY(1,1) CONSTRAINT pk PRIMARY KEY CLUSTERED, a int CONSTRAINT df DEFAULT NULL, b int,) ON [PRIMARY]
      INSERT t (a) VALUES (1), (2) UPDATE t SET a = CASE WHEN a > 1 THEN 1 ELSE 0 END
      ALTER TABLE t WITH NOCHECK ADD CONSTRAINT fk FOREIGN KEY (a) REFERENCES t (id) ON DELETE SET NULL ON UPDATE CASCADE,
        CONSTRAINT db DEFAULT (0) FOR b
      ALTER TABLE t CHECK CONSTRAINT fk ALTER TABLE t DISABLE TRIGGER ALL ALTER ROLE r DROP MEMBER m
      ALTER TABLE t ADD c int CONSTRAINT dc DEFAULT 0 WITH VALUES, CONSTRAINT uc UNIQUE (c)
      GRANT ALTER, CREATE TABLE TO someone
      CREATE NONCLUSTERED INDEX ix ON t (a) INCLUDE (b) WHERE a IS NOT NULL WITH (ONLINE = ON)
      CREATE INDEX ix ON t (b) WITH (DROP_EXISTING = ON) CREATE INDEX old ON t (a) DROP INDEX t.old
      CREATE TABLE #w (a int CONSTRAINT pk PRIMARY KEY) ALTER TABLE t DROP CONSTRAINT IF EXISTS df, nothing
      go 2
      CREATE OR ALTER PROCEDURE p AS DROP INDEX ix ON t; DROP TABLE t
      GO -- the body ends here
      ALTER TABLE t ALTER COLUMN a bigint`,
    names: ["t.db", "t.dc", "t.fk", "t.ix", "t.pk", "t.uc"],
  },
  {
    title: "sp_rename",
    dialect: "sqlserver",
    sql: `CREATE TABLE t (a int CONSTRAINT pk PRIMARY KEY, b int CONSTRAINT ck CHECK (b > 0), INDEX i (b), INDEX j (a))
      GO
      sp_rename 't', 'u'
      EXEC sp_rename N'[dbo].[u].[i]', N'by_b', N'INDEX'; EXECUTE sys.sp_rename @newname = 'pk_u', @objname = 'dbo.pk'
      EXEC sp_rename 'u.j', '[by_a]' EXEC sp_rename 'u.b', 'c', 'COLUMN' EXEC sp_rename ck, ck_c, 'OBJECT'
      EXEC sp_addextendedproperty 'MS_Description', 'DROP TABLE u'`,
    names: ["u.[by_a]", "u.by_b", "u.ck_c", "u.pk_u"],
  },
  {
    title: "T-SQL guards and handlers",
    dialect: "sqlserver",
    sql: `IF OBJECT_ID(N'dbo.t', N'U') IS NULL BEGIN CREATE TABLE t (a int, INDEX i (a)) END ELSE CREATE INDEX never ON t (a)
      IF NOT EXISTS (SELECT 1 FROM sys.indexes x WHERE x.name = 'i' AND object_id = OBJECT_ID('t')) CREATE INDEX i ON t (a);
      IF COL_LENGTH('t', 'b') IS NULL AND (SELECT COUNT(*) FROM sys.tables WHERE name = 't') > 0 ALTER TABLE t ADD b int CONSTRAINT u UNIQUE
      IF EXISTS (SELECT * FROM INFORMATION_SCHEMA.TABLE_CONSTRAINTS WHERE CONSTRAINT_NAME = 'gone' AND TABLE_NAME = 't')
        ALTER TABLE t DROP CONSTRAINT gone
      BEGIN TRY DROP INDEX gone ON t END TRY BEGIN CATCH PRINT 'fine' END CATCH
      EXEC(N'CREATE INDEX j ON t (b) WHERE b <> ''''')`,
    names: ["t.i", "t.j", "t.u"],
  },
  {
    title: "SQL*Plus and PL/SQL",
    dialect: "oracle",
    sql: `SET SERVEROUTPUT ON
      PROMPT it's starting
      CREATE TABLE t (a NUMBER(9) CONSTRAINT nn NOT NULL, b VARCHAR2(9) DEFAULT q'[it's]')
      /
      ALTER TABLE t ADD (c int, CONSTRAINT pk PRIMARY KEY (a) USING INDEX (CREATE UNIQUE INDEX pk_ix ON t (a))) MODIFY (a NULL);
      CREATE OR REPLACE PACKAGE BODY p AS PROCEDURE q IS BEGIN EXECUTE IMMEDIATE 'DROP TABLE t'; END; END p;
      /
      BEGIN EXECUTE IMMEDIATE 'DROP INDEX gone';
      EXCEPTION WHEN OTHERS THEN IF SQLCODE != -1418 THEN RAISE; END IF; END;
      /
      DECLARE n NUMBER; BEGIN
        SELECT COUNT(*) INTO n FROM user_indexes WHERE index_name = 'BY_B';
        IF n = 0 THEN EXECUTE IMMEDIATE q'{CREATE INDEX by_b ON t (b)}'; ELSIF n > 5 THEN NULL; END IF;
        FOR r IN (SELECT a FROM t) LOOP n := r.a; dbms_output.put_line(n); END LOOP;
      END;
      /
      RENAME t TO u; ALTER INDEX by_b RENAME TO u_b;`,
    names: ["U.PK", "U.PK_IX", "U.U_B"],
  },
];
