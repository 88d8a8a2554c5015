<?php
// Runs migrations with real Laravel. Reads one JSON request a line, and writes one JSON answer a line.
// The first argument is the connection's settings. LARAVEL_AUTOLOAD names another Laravel's vendor/autoload.php.

use Illuminate\Database\Capsule\Manager;
use Illuminate\Support\Facades\Facade;

require getenv('LARAVEL_AUTOLOAD') ?: 'Illuminate/autoload.php';

function connect(array $settings)
{
    $manager = new Manager;
    $manager->addConnection($settings);
    $connection = $manager->getConnection();
    $container = $manager->getContainer();
    $container->instance('db', $manager->getDatabaseManager());
    $container->bind('db.schema', fn () => $connection->getSchemaBuilder());
    Facade::clearResolvedInstances();
    Facade::setFacadeApplication($container);

    return $connection;
}

function sqliteNames($connection): array
{
    $rows = $connection->select("select tbl_name || '.' || name as label from sqlite_master where type = 'index' and sql is not null");

    return array_column($rows, 'label');
}

$settings = json_decode($argv[1], true);
echo json_encode(['version' => Illuminate\Foundation\Application::VERSION]), "\n";
while ($line = fgets(STDIN)) {
    $request = json_decode($line, true);
    try {
        if (isset($request['prefix'])) {
            isset($connection) && $connection->disconnect();
            $connection = connect($settings + ['prefix' => $request['prefix'], 'prefix_indexes' => true]);
        } else {
            $migration = eval('?>'.$request['source']);
            $run = fn () => $migration->{$request['direction']}();
            $settings['driver'] === 'pgsql' ? $connection->transaction($run) : $run();
        }
        $answer = ['names' => $settings['driver'] === 'sqlite' ? sqliteNames($connection) : null];
    } catch (Throwable $error) {
        $answer = ['failure' => $error->getMessage()];
    }
    echo json_encode($answer, JSON_INVALID_UTF8_SUBSTITUTE), "\n";
}
