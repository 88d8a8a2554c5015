<?php
// Runs one case through Laravel's own migrator, in an application with config and models, which runner.php skips for speed.
// It works in the folder `root`. It prints its version, then answers each line of JSON on stdin with one line.
// LARAVEL_AUTOLOAD names another Laravel's vendor/autoload.php.

namespace Recorder;

use ErrorException;
use Illuminate\Config\Repository;
use Illuminate\Database\{DatabaseServiceProvider, MariaDbConnection, MigrationServiceProvider};
use Illuminate\Filesystem\FilesystemServiceProvider;
use Illuminate\Foundation\{AliasLoader, Application};
use Illuminate\Support\Arr;
use Illuminate\Support\Facades\{DB, Facade, Schema};
use Throwable;

require getenv('LARAVEL_AUTOLOAD') ?: 'Illuminate/autoload.php';

// As in a new application's config/database.php. A case's own file may change these keys and no others.
const SETTINGS = ['prefix' => '', 'prefix_indexes' => true, 'search_path' => 'public', 'schema' => 'public', 'strict' => true, 'foreign_key_constraints' => true];
const CHARSETS = ['pgsql' => ['charset' => 'utf8'], 'mysql' => ['charset' => 'utf8mb4', 'collation' => 'utf8mb4_unicode_ci']];

function boot(string $root, array $connection): Application
{
    // As under artisan, a warning is an exception.
    set_error_handler(fn ($level, $text) => error_reporting() & $level ? throw new ErrorException($text) : false, E_WARNING | E_NOTICE);
    $app = new Application($root);
    $app['env'] = 'production';
    $app->instance('config', new Repository(['database' => ['migrations' => 'migrations']]));
    Facade::setFacadeApplication($app);
    AliasLoader::getInstance(['DB' => DB::class, 'Schema' => Schema::class])->register();
    foreach ([FilesystemServiceProvider::class, DatabaseServiceProvider::class, MigrationServiceProvider::class] as $provider) $app->register($provider);
    connect($connection, []);
    $app->boot();

    return $app;
}

function connect(array $connection, array $database): void
{
    $driver = $connection['driver'];
    $own = $database['connections'][$driver] ?? SETTINGS;
    config(['database.default' => $driver, "database.connections.$driver" => $connection + Arr::only($own, array_keys(SETTINGS))]);
}

function add(Application $app, array $connection, string $path): void
{
    $load = fn () => $app['files']->getRequire(base_path($path));
    if (str_starts_with($path, 'database/migrations/')) {
        $app['migrator']->repositoryExists() || $app['migrator']->getRepository()->createRepository();
        $app['migrator']->run([database_path('migrations')]);
    } elseif ($path === 'config/database.php') connect($connection, $load());
    elseif (preg_match('~^config/([\w-]+)\.php$~', $path, $key)) config([$key[1] => $load()]);
    elseif (str_ends_with($path, '.php')) $load();
}

function answer(array $answer): void
{
    fwrite(STDOUT, json_encode($answer, JSON_INVALID_UTF8_SUBSTITUTE)."\n");
}

['root' => $root, 'engine' => $engine, 'connection' => $connection] = json_decode($argv[1], true);
$connection += CHARSETS[$connection['driver']] ?? [];
if ($engine === 'mariadb' && class_exists(MariaDbConnection::class)) $connection['driver'] = 'mariadb';

// What a migration prints is no part of an answer.
ob_start(fn () => '');
$app = boot($root, $connection);
answer(['version' => Application::VERSION]);
while ($line = fgets(STDIN)) {
    $request = json_decode($line, true);
    try {
        if (isset($request['rollback'])) $app['migrator']->rollback([database_path('migrations')], ['step' => 1]);
        else add($app, $connection, $request['add']);
        // Asking the connection would open it before the case's config is read.
        $prefix = config("database.connections.{$connection['driver']}.prefix");
        answer(['outcome' => 'ok', 'bookkeeping' => ["{$prefix}migrations"]]);
    } catch (Throwable $error) {
        // The server's own words, without the statement and connection that Laravel adds.
        while ($error->getPrevious()) $error = $error->getPrevious();
        answer(['outcome' => 'fails', 'error' => $error->getMessage()]);
    }
}
