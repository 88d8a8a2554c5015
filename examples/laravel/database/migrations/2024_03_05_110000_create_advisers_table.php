<?php

use Illuminate\Database\Migrations\Migration;
use Illuminate\Database\Schema\Blueprint;
use Illuminate\Support\Facades\Schema;

return new class extends Migration
{
    public function up(): void
    {
        Schema::create('advisers', function (Blueprint $table) {
            $table->id();
            $table->foreignId('student_id')->constrained()->index();
        });
    }

    public function down(): void
    {
        Schema::dropIfExists('advisers');
    }
};
